// Share links were made for this address, and open in Explore.

function follow() {
  if (location.hash.startsWith("#dinner=")) location.replace(`explore${location.hash}`);
}

addEventListener("hashchange", follow);
follow();
