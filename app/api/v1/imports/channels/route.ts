import { importRoute } from "../import-route";

export const POST = importRoute("channels");
