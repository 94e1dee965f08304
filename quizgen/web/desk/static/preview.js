import { follow } from "/static/live.js";

follow(async (shown) => {
  const search = `?variant=${shown.variant}`;
  if (location.search !== search) history.replaceState(null, "", search);
  const response = await fetch(`/changes?${new URLSearchParams(shown)}`);
  if (!response.ok) throw new Error(await response.text());
  return response.json();
});
