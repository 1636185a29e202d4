import { byName } from "@/app/api/v1/parameters";
import { forecastPackage, packageDraft } from "@/lib/catalog/forecast-package";
import { getPackage } from "@/lib/catalog/read-packages";
import { route } from "@/lib/http/route";
import { packageForecast } from "@/lib/openapi/answers/catalog";
import { SAMPLE } from "@/lib/openapi/sample";

export const POST = route(
  {
    summary: "Count who would gain or lose each channel",
    description: "`channels` is the whole new list. It changes nothing.",
    role: "operator",
    params: byName,
    body: packageDraft.omit({ package: true }),
    answer: packageForecast,
    example: { body: { channels: [SAMPLE.newChannel] } },
  },
  async ({ params, body }) => ({
    effects: await forecastPackage({ package: (await getPackage(params)).name, ...body }),
  }),
);
