import type { ReactNode } from "react";
import { ROLE_DETAILS, ROLES, type Role } from "@/lib/governance/roles";
import { Choice } from "../ui/field";

export function RoleChoices({
  roles,
  onChange,
}: {
  roles: readonly Role[];
  onChange: (roles: Role[]) => void;
}): ReactNode {
  return (
    <fieldset className="space-y-2.5">
      <legend className="text-[13px] font-medium">Roles</legend>
      {ROLES.map((role) => (
        <Choice
          key={role}
          type="checkbox"
          label={ROLE_DETAILS[role].title}
          hint={ROLE_DETAILS[role].duty}
          checked={roles.includes(role)}
          onChange={({ target }) =>
            onChange(target.checked ? [...roles, role] : roles.filter((held) => held !== role))
          }
        />
      ))}
    </fieldset>
  );
}
