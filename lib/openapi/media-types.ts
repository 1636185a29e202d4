export const JSON_TYPE = "application/json";
export const PROBLEM_TYPE = "application/problem+json";
export const UPLOAD_TYPE = "application/octet-stream";

export const CSV = ["text/csv"];
export const SHEETS = [
  ...CSV,
  "text/tab-separated-values",
  "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
];
