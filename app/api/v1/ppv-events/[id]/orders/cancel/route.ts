import { orderRoute } from "../order-route";

export const POST = orderRoute("cancel-orders");
