// Sets light or dark before the first paint: as `?theme=` asks, or else as the system does.
{
  const asked = new URLSearchParams(location.search).get("theme");
  const system = matchMedia("(prefers-color-scheme: dark)");
  const apply = () => {
    const automatic = system.matches ? "dark" : "light";
    document.documentElement.dataset.theme = asked === "dark" || asked === "light" ? asked : automatic;
  };
  system.addEventListener("change", apply);
  apply();
}
