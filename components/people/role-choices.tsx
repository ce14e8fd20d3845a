import type { ReactNode } from "react";
import { isSubscriber, ROLE_DETAILS, ROLES, type Role } from "@/lib/governance/roles";
import { Choice } from "../ui/field";

export interface Access {
  roles: Role[];
  indexIds: string[];
}

export type IndexNames = readonly { id: string; name: string }[];

const toggled = <Item,>(items: readonly Item[], item: Item, on: boolean): Item[] =>
  on ? [...items, item] : items.filter((other) => other !== item);

/** A subscriber has no other role, so choosing either side clears the other. */
export function RoleChoices({
  access: { roles, indexIds },
  indices,
  onChange,
}: {
  access: Access;
  indices: IndexNames;
  onChange: (access: Access) => void;
}): ReactNode {
  const subscribes = isSubscriber({ roles });
  return (
    <>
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
              onChange({
                roles: toggled(subscribes || role === "subscriber" ? [] : roles, role, target.checked),
                indexIds: [],
              })
            }
          />
        ))}
      </fieldset>
      {subscribes && (
        <fieldset className="space-y-1.5">
          <legend className="text-[13px] font-medium">Their indices</legend>
          {indices.map(({ id, name }) => (
            <Choice
              key={id}
              type="checkbox"
              label={name}
              checked={indexIds.includes(id)}
              onChange={({ target }) => onChange({ roles, indexIds: toggled(indexIds, id, target.checked) })}
            />
          ))}
        </fieldset>
      )}
    </>
  );
}

export function whyIncomplete({ roles, indexIds }: Access): string | null {
  if (roles.length === 0) return "Choose at least one role.";
  return isSubscriber({ roles }) && indexIds.length === 0 ? "Choose at least one index." : null;
}
