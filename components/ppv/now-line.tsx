"use client";

import { useEffect, useState, type ReactNode } from "react";
import { percentAlong, type Stretch } from "./lay-out-timeline";

const MOVE_EVERY_MS = 15_000;

export function NowLine({ stretch, renderedAt }: { stretch: Stretch; renderedAt: Date }): ReactNode {
  const [now, setNow] = useState(renderedAt);
  useEffect(() => {
    const timer = setInterval(() => setNow(new Date()), MOVE_EVERY_MS);
    return () => clearInterval(timer);
  }, []);
  if (now < stretch.from || now >= stretch.to) return null;
  return (
    <div
      className="absolute top-7 bottom-0 w-px bg-accent-solid"
      style={{ left: `${percentAlong(now, stretch)}%` }}
    >
      <span className="absolute -top-1 z-10 -translate-x-1/2 rounded-sm bg-accent-solid px-1 text-[0.625rem] leading-3.5 font-medium text-on-solid">
        Now
      </span>
    </div>
  );
}
