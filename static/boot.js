// A classic script, since modules do not run from disk, where the page must say how to start it.
if (location.protocol !== "file:" && document.getElementById("site")?.textContent !== "null") {
  document.documentElement.classList.add("served");
}
