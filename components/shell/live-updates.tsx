"use client";

import { useRouter } from "next/navigation";
import { useEffect, useRef, useState, useTransition, type ReactNode } from "react";
import { Badge } from "@/components/ui/badge";
import { watchForMoves } from "./watch-for-moves";

const LEAST_GAP_MS = 1000;

/** Reloads the page's data when something moves: at most once a second, and never two at a time. */
export function LiveUpdates(): ReactNode {
  const router = useRouter();
  const [connected, setConnected] = useState(true);
  const [stale, setStale] = useState(false);
  const [refreshing, startRefresh] = useTransition();
  const lastRefresh = useRef(0);

  useEffect(
    () =>
      watchForMoves({
        onMove: () => {
          setStale(true);
        },
        onConnection: setConnected,
      }),
    [],
  );

  useEffect(() => {
    if (!stale || refreshing) return;
    const timer = setTimeout(
      () => {
        lastRefresh.current = Date.now();
        setStale(false);
        startRefresh(() => {
          router.refresh();
        });
      },
      lastRefresh.current + LEAST_GAP_MS - Date.now(),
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
