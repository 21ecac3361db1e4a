import { expect, sunkeep, test } from "./support/fixtures.js";

const search = (page) => page.getByLabel("Find a site");
const offers = (page) => page.getByRole("group", { name: "Stations" }).getByRole("button");
const methodRow = (page, name) => page.getByRole("group", { name: "Methods compared" }).getByRole("row", { name });
const number = (text) => Number(text.replace(/\s/g, ""));

test("a station is found by name, by keyboard alone, and gives the command line's answer", async ({ app, page }) => {
  await search(page).fill("berlin");
  await expect(offers(page)).toHaveText([/Berlin, Germany/, /Berlin, New Hampshire/]);
  await search(page).press("ArrowDown");
  await page.keyboard.press("Enter");

  await expect(page.locator(".site-origin")).toContainText("Berlin, Germany (PVGIS, European Commission JRC)");
  await expect(offers(page)).toHaveCount(0);
  await expect(search(page)).toBeFocused();
  const expected = sunkeep("run", "shortcut", "--site", "Berlin, Germany").area_m2;
  expect(await app.figure("area_m2")).toBeCloseTo(expected, 1);
  await expect(page.locator(".site-picker").getByRole("link", { name: /PVGIS/ })).toHaveAttribute("href", /jrc/);
});

test("coordinates offer the nearest stations, and a far one is warned of", async ({ app, page }) => {
  await search(page).fill("57,16; 10,29");
  await expect(offers(page)).toHaveCount(5);
  await offers(page).filter({ hasText: "Ødum" }).click();
  await expect(page.locator(".site-origin")).toContainText("96 km away");
  await expect(app.input("site.latitude_deg")).toHaveValue("57.16");

  await search(page).fill("69.65, 18.96");
  await expect(page.locator("#site-search-help")).toContainText("no better than the latitude curve");
  await offers(page).first().click();
  await expect(page.locator(".answer .warnings")).toContainText("no better than the latitude curve");
});

test("an unknown name is explained as text, and the site stays", async ({ app, page }) => {
  const before = await app.figure("area_m2");
  await search(page).fill("<b>Atlantis</b>");
  await expect(page.locator("#site-search-help")).toContainText("No station is called '<b>Atlantis</b>'");
  await search(page).press("Enter");
  expect(await app.figure("area_m2")).toBe(before);
});

test("the Methods tab shows each method as the command line computes it", async ({ app, page }) => {
  await app.set("design.question", "rate");
  await app.openTab("Methods");
  const { methods, spread } = sunkeep("methods", "shortcut", "--set", "design.question=rate");
  const fraction = (name) => methodRow(page, name).getByRole("cell").nth(2);
  const percent = (value) => (100 * value).toFixed(1);
  for (const [id, name] of Object.entries({ lunde: "Lunde", bkm: "BKM", gls: "GLS", dynamic: "Dynamic" })) {
    const { result } = methods.find(({ method }) => method === id);
    await expect(fraction(name)).toHaveText(percent(result.solar_fraction));
  }
  await expect(fraction("Spread")).toHaveText(`${percent(spread.solar_fraction.min)}–${percent(spread.solar_fraction.max)}`);
  await expect(page.locator('[data-method="rule-of-thumb"]')).toContainText("cannot rate");
  for (const title of ["Solar fraction by month", "Store temperature at each month's end"]) {
    const names = async () => (await app.traces(title)).map((trace) => trace.name);
    await expect.poll(names).toEqual(["SDH", "Lunde", "BKM", "DS", "GLS", "Short-cut", "Dynamic"]);
  }

  await page.locator('[data-method="gls"]').getByRole("button", { name: "Use" }).click();
  await expect(app.input("design.method")).toHaveValue("gls");
});

test("the Methods tab follows the inputs even when the chosen method does not apply", async ({ app, page }) => {
  await app.set("design.question", "rate");
  await app.set("design.method", "bkm");
  await app.openTab("Methods");
  const collected = async () => number(await methodRow(page, "Lunde").getByRole("cell").nth(3).innerText());
  const facingSouth = await collected();
  await app.set("field.azimuth_deg", 270);
  await expect(page.locator('[data-method="bkm"]')).toContainText("face the equator");
  expect(await collected()).toBeLessThan(0.9 * facingSouth);
});

test("the Validation tab has every row of `sunkeep validate`, with misses and records marked", async ({ app, page }) => {
  await app.openTab("Validation");
  const { cases } = sunkeep("validate");
  await expect(page.locator(".case tbody tr")).toHaveCount(cases.length, { timeout: 100_000 });
  await expect(page.getByText("Computing the cases")).toBeHidden();
  await expect(page.locator(".case tr.missed")).toHaveCount(cases.filter(({ within }) => within === false).length);

  const gls = page.locator(".case", { hasText: "Zaragoza, GLS (Guadalfajara 2014, Table 9)" });
  await gls.locator("summary").click();
  const computed = await gls.getByRole("row", { name: "Collected heat" }).getByRole("cell").nth(1).innerText();
  expect(number(computed)).toBe(Math.round(sunkeep("run", "zaragoza").collected_mwh));
  await expect(gls.locator(".badge")).toHaveCount(0);
  await expect(page.locator(".case", { hasText: "against the real hours" }).locator(".badge")).toHaveText("recorded");
});
