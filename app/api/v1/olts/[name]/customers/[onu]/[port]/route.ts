import { changeRoute } from "@/app/api/v1/change-route";
import { customerDetails } from "@/lib/changes/requests/customer-requests";
import { getCustomer, requireCustomer } from "@/lib/customers/get-customer";
import { route } from "@/lib/http/route";
import { byPlace } from "./place";

const edit = customerDetails
  .omit({ olt: true, onu: true, port: true, channels: true, packages: true })
  .refine((fields) => Object.keys(fields).length > 0, "Give at least one field to change.");

export const GET = route({ role: "viewer", params: byPlace }, ({ params }) => getCustomer(params));

export const PATCH = changeRoute(
  { role: "operator", params: byPlace, body: edit, check: requireCustomer },
  ({ params, body }) => ({
    action: "edit-customer",
    ...params,
    ...body,
  }),
);

export const DELETE = changeRoute(
  { role: "operator", params: byPlace, check: requireCustomer },
  ({ params }) => ({
    action: "remove-customers",
    customers: [params],
  }),
);
