import { changeRoute } from "@/app/api/v1/change-route";
import { customerDetails } from "@/lib/changes/requests/customer-requests";
import { getCustomer, requireCustomer } from "@/lib/customers/get-customer";
import { route } from "@/lib/http/route";
import { customer } from "@/lib/openapi/answers/customers";
import { SAMPLE } from "@/lib/openapi/sample";
import { byPlace } from "./place";

const edit = customerDetails
  .omit({ olt: true, onu: true, port: true, channels: true, packages: true })
  .refine((fields) => Object.keys(fields).length > 0, "Give at least one field to change.");

export const GET = route(
  { summary: "Read a customer", role: "viewer", params: byPlace, answer: customer },
  ({ params }) => getCustomer(params),
);

export const PATCH = changeRoute(
  {
    summary: "Edit a customer",
    description: "What is left out stays as it is. Null removes a name or an account.",
    role: "operator",
    params: byPlace,
    body: edit,
    check: requireCustomer,
    example: { body: { account: SAMPLE.account, maxStreams: 3 } },
  },
  ({ params, body }) => ({
    action: "edit-customer",
    ...params,
    ...body,
  }),
);

export const DELETE = changeRoute(
  { summary: "Remove a customer", role: "operator", params: byPlace, check: requireCustomer },
  ({ params }) => ({
    action: "remove-customers",
    customers: [params],
  }),
);
