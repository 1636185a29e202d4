import type { AsamObject } from "@/lib/mib/asam/object";
import { ASAM_OBJECTS, cellsOf } from "@/lib/mib/asam/tables";
import { APPLIES, matchesAnyMac } from "../words";
import type { SystemWrite } from "./system-write";

/** What a write can cut off. Any at all, and the OLT's name has to be typed. */
export function risksOf(write: SystemWrite): string[] {
  return [...new Set(objectsOf(write).flatMap(({ risk }) => risk ?? []))];
}

/** What the operator might not expect. */
export function notesOn(write: SystemWrite): string[] {
  const notes = objectsOf(write).flatMap(({ label, applies }) =>
    applies ? [`${label} ${APPLIES[applies]}.`] : [],
  );
  if (write.kind === "put" && matchesAnyMac(write.values))
    notes.push("This range matches every address, so it turns the filter off.");
  return notes;
}

function objectsOf(write: SystemWrite): AsamObject[] {
  return write.kind === "put" ? cellsOf(write.values).map(([name]) => ASAM_OBJECTS[name]) : [];
}
