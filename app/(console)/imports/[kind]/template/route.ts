import { notFound } from "next/navigation";
import { z } from "zod";
import { requireActor } from "@/lib/auth/require-actor";
import { IMPORT_KINDS } from "@/lib/imports/fields";
import { sheetFormat } from "@/lib/imports/sheet-response";
import { templateResponse } from "@/lib/imports/templates";

const template = z.object({ kind: z.enum(IMPORT_KINDS), format: sheetFormat });

export async function GET(
  request: Request,
  { params }: { params: Promise<{ kind: string }> },
): Promise<Response> {
  await requireActor("viewer");
  const { data } = template.safeParse({
    ...Object.fromEntries(new URL(request.url).searchParams),
    ...(await params),
  });
  return data ? templateResponse(data) : notFound();
}
