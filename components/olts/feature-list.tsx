import type { ReactNode } from "react";
import { Badge, Tag } from "@/components/ui/badge";
import { FEATURES, type Features } from "@/lib/mib/channel-change";
import { FEATURE_WORDS } from "./words";

interface FeatureListProps {
  features: Features;
  /** Those that the operator set, in place of what was detected. */
  overrides?: Partial<Features>;
}

export function FeatureList({ features, overrides = {} }: FeatureListProps): ReactNode {
  return (
    <ul aria-label="Optional groups" className="divide-y">
      {FEATURES.map((feature) => (
        <li key={feature} className="flex items-start justify-between gap-4 px-4 py-2">
          <div>
            <p>
              {FEATURE_WORDS[feature].name} {feature in overrides && <Tag>Overridden</Tag>}
            </p>
            {!features[feature] && <p className="text-xs text-muted">{FEATURE_WORDS[feature].without}</p>}
          </div>
          <Badge tone={features[feature] ? "good" : "neutral"} quiet={features[feature]}>
            {features[feature] ? "Present" : "Absent"}
          </Badge>
        </li>
      ))}
    </ul>
  );
}
