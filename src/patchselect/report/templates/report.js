// Show only the claims that match the menus, and only the sections that contain one.
const menus = [...document.querySelectorAll("#filters select")];

function filter() {
  const claims = [...document.querySelectorAll(".claim")];
  for (const claim of claims) {
    claim.hidden = menus.some((menu) => menu.value && claim.dataset[menu.name] !== menu.value);
  }
  const filtering = menus.some((menu) => menu.value);
  for (const section of document.querySelectorAll("section")) {
    section.hidden = filtering && !section.querySelector(".claim:not([hidden])");
  }
  const shown = claims.filter((claim) => !claim.hidden).length;
  document.querySelector("#filters output").value = `${shown} of ${claims.length} shown`;
}

// A link sets the menus that it names and clears the rest, so that its target is visible.
for (const link of document.querySelectorAll("a[href^='#']")) {
  link.addEventListener("click", () => {
    for (const menu of menus) menu.value = link.dataset[menu.name] ?? "";
    filter();
  });
}
for (const menu of menus) menu.addEventListener("change", filter);
filter();
