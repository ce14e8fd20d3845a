import { serveApi } from "@/lib/api/serve-api";
import { runtime } from "@/lib/server/runtime";

const serve = (request: Request): Promise<Response> => serveApi(runtime(), request);

export { serve as DELETE, serve as GET, serve as PATCH, serve as POST, serve as PUT };
