"""Speed, as ratios measured side by side. docs/contributor/performance.md has the method and figures."""
