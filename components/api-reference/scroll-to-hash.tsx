"use client";

import { useEffect } from "react";

/** The page streams in after the browser has looked for the `#place` of a link from outside. */
export function ScrollToHash(): null {
  useEffect(() => {
    if (location.hash) document.getElementById(location.hash.slice(1))?.scrollIntoView();
  }, []);
  return null;
}
