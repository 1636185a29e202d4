import { notFound } from "next/navigation";
import type { ReactNode } from "react";
import { openApiDocument } from "@/app/api/v1/openapi";
import { ReferencePage } from "@/components/api-reference/reference-page";
import { SubjectReference } from "@/components/api-reference/subject-reference";
import { requireActor } from "@/lib/auth/require-actor";
import { SUBJECTS } from "@/lib/openapi/subjects";

export const metadata = { title: "API reference" };

export default async function ApiSubjectPage({
  params,
}: {
  params: Promise<{ subject: string }>;
}): Promise<ReactNode> {
  await requireActor("viewer");
  const { subject: id } = await params;
  const subject = SUBJECTS.find((candidate) => candidate.id === id) ?? notFound();
  return (
    <ReferencePage tab={subject.id}>
      <SubjectReference document={openApiDocument()} subject={subject} />
    </ReferencePage>
  );
}
