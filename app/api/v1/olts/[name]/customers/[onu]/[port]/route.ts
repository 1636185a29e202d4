import { byName, wholeNumber } from "@/app/api/v1/parameters";
import { getCustomer } from "@/lib/customers/get-customer";
import { route } from "@/lib/http/route";

const place = byName.extend({ onu: wholeNumber, port: wholeNumber });

export const GET = route({ role: "viewer", params: place }, ({ params: { name, onu, port } }) =>
  getCustomer({ olt: name, onu, port }),
);
