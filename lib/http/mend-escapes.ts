/** Next fails with a 500 on a path that it cannot decode. A `%` that escapes nothing is taken as itself. */
export function mendEscapes(url: string): string {
  if (!url.includes("%")) return url;
  return url.replace(/^[^?]*/, (path) => path.split("/").map(mendSegment).join("/"));
}

function mendSegment(segment: string): string {
  try {
    decodeURIComponent(segment);
    return segment;
  } catch {
    return segment.replaceAll("%", "%25");
  }
}
