// Show only the claims that match the menus, and only the groups that contain one.
const menus = [...document.querySelectorAll("#filters select")];

function filter() {
  const claims = [...document.querySelectorAll(".claim")];
  for (const claim of claims) {
    claim.hidden = menus.some((menu) => menu.value && claim.dataset[menu.name] !== menu.value);
  }
  const filtering = menus.some((menu) => menu.value);
  for (const group of document.querySelectorAll(".claims")) {
    group.hidden = filtering && !group.querySelector(".claim:not([hidden])");
  }
  const shown = claims.filter((claim) => !claim.hidden).length;
  document.querySelector("#filters output").value = filtering ? `${shown} shown` : "";
}

// Make a link's target visible, if it is folded away or filtered out.
function reveal(hash) {
  const target = document.getElementById(decodeURIComponent(hash.slice(1)));
  if (target?.hidden) {
    for (const menu of menus) menu.value = "";
    filter();
  }
  for (let fold = target?.closest("details"); fold; fold = fold.parentElement.closest("details")) {
    fold.open = true;
  }
  return target;
}

for (const menu of menus) menu.addEventListener("change", filter);
for (const link of document.querySelectorAll("a[href^='#']")) {
  link.addEventListener("click", () => reveal(link.hash));
}
filter();
reveal(location.hash)?.scrollIntoView();
