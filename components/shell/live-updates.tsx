"use client";

import { useRouter } from "next/navigation";
import { useEffect, useRef, useState, useTransition, type ReactNode } from "react";
import { Badge } from "@/components/ui/badge";
import { watchForMoves } from "./watch-for-moves";

const LEAST_GAP_MS = { usual: 1000, traps: 250, paused: 0 };
/** A page that is slow to read is read less often, so that open tabs cannot crowd out a bulk change. */
const REST_FACTOR = { usual: 2, traps: 1, paused: 0 };

type Pace = keyof typeof LEAST_GAP_MS;
let pace: Pace = "usual";

/** On a page that shows traps, which other pages ignore. `paused` holds back every update. */
export function FollowTraps({ paused = false }: { paused?: boolean }): ReactNode {
  useEffect(() => {
    pace = paused ? "paused" : "traps";
    return () => {
      pace = "usual";
    };
  }, [paused]);
  return null;
}

/** Reloads the page's data when something moves, with a rest in between, and never two at a time. */
export function LiveUpdates(): ReactNode {
  const router = useRouter();
  const [connected, setConnected] = useState(true);
  const [stale, setStale] = useState(false);
  const [refreshing, startRefresh] = useTransition();
  const notBefore = useRef(0);

  useEffect(
    () =>
      watchForMoves({
        onMove: (what) => {
          if (pace === "traps" || (pace === "usual" && what === "moved")) setStale(true);
        },
        onConnection: setConnected,
      }),
    [],
  );

  useEffect(() => {
    if (!refreshing) return;
    const began = Date.now();
    return () => {
      notBefore.current = Date.now() + Math.max(LEAST_GAP_MS[pace], REST_FACTOR[pace] * (Date.now() - began));
    };
  }, [refreshing]);

  useEffect(() => {
    if (!stale || refreshing) return;
    const timer = setTimeout(
      () => {
        setStale(false);
        startRefresh(() => {
          router.refresh();
        });
      },
      Math.max(0, notBefore.current - Date.now()),
    );
    return () => {
      clearTimeout(timer);
    };
  }, [stale, refreshing, router]);

  return (
    <div aria-live="polite" className="fixed top-3 right-5 z-30">
      {!connected && <Badge tone="warn">Not updating: Lineup does not answer, or you are signed out</Badge>}
    </div>
  );
}
