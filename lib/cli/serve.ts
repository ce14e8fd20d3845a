export interface ServeOptions {
  port?: number;
}
export function serve(o: ServeOptions): void {
  void o;
}
