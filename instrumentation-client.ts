// Next runs this file in the browser before the router starts.
import { guardAddress, noteNavigation } from "./components/shell/address";

guardAddress();

export const onRouterTransitionStart = noteNavigation;
