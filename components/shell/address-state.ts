"use client";

import { usePathname, useRouter, useSearchParams } from "next/navigation";
import {
  renderQueryString,
  unstable_createAdapterProvider as createAdapterProvider,
  type unstable_AdapterInterface as Adapter,
} from "nuqs/adapters/custom";
import { useCallback, useMemo, useSyncExternalStore } from "react";
import { changeQuery, watchAddress } from "./address";

function useAddress(keys: string[]): Adapter {
  const router = useRouter();
  const pathname = usePathname();
  const routed = useSearchParams();
  const watched = (params: URLSearchParams): string =>
    new URLSearchParams([...params].filter(([key]) => keys.includes(key))).toString();
  const query = useSyncExternalStore(
    watchAddress,
    // A page is rendered before the address changes to it.
    () => watched(location.pathname === pathname ? new URLSearchParams(location.search) : routed),
    () => watched(routed),
  );
  const updateUrl = useCallback<Adapter["updateUrl"]>(
    (search, { history, shallow, scroll }) => {
      // An update that waited its turn must not land on the next page.
      if (location.pathname !== pathname) return;
      changeQuery(
        renderQueryString(search),
        `${history}State`,
        shallow ? undefined : (url) => router.replace(url, { scroll: false }),
      );
      if (scroll) window.scrollTo(0, 0);
    },
    [pathname, router],
  );
  return {
    searchParams: useMemo(() => new URLSearchParams(query), [query]),
    pathname,
    updateUrl,
    // Browsers limit how often the address is written, and a reload writes it twice.
    rateLimitFactor: 2,
  };
}

/** Connects nuqs to the address bar. Its own adapter goes through Next's router, which loses updates: see address.ts. */
export const AddressState = createAdapterProvider(useAddress);
