import type { FormatId } from '../../core/formats/formats';

/** What a new model starts as. toulbar2 reads both. */
export const TEMPLATES: Readonly<Record<FormatId, string>> = {
  wcsp: `untitled 2 3 2 100
3 3
1 0 0 2
1 2
2 5
2 0 1 0 3
0 0 100
1 1 100
2 2 100
`,
  cfn: `{
  "problem": { "name": "untitled", "mustbe": "<100" },
  "variables": {
    "x": ["low", "high"],
    "y": ["low", "high"]
  },
  "functions": {
    "price": { "scope": ["x"], "costs": [1, 3] },
    "clash": {
      "scope": ["x", "y"],
      "defaultcost": 0,
      "costs": ["low", "low", 10, "high", "high", 10]
    }
  }
}
`,
};
