import { z } from "zod";
import { getChannel } from "@/lib/catalog/get-channel";
import { route } from "@/lib/http/route";

export const GET = route({ role: "viewer", params: z.object({ address: z.string() }) }, ({ params }) =>
  getChannel(params),
);
