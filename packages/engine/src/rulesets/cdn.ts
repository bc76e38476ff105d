/** What comes before the package in the paths of jsDelivr, esm.sh and Skypack. unpkg has nothing there. */
const PREFIX = String.raw`(npm/|v\d+/|stable/|-/|pin/|new/)?\*?`;
const PACKAGE_PATH = new RegExp(`^/${PREFIX}((?:@[^/@]+/)?[^/@]+)(@[^/]*)?(/.*)?$`);
const HOSTS = /^(?:esm\.sh|esm\.run|cdn\.skypack\.dev|unpkg\.com)$/;

/** How each CDN marks a module that it has built: jsDelivr at the end, esm.sh and Skypack with the build's settings. */
const BUILD = /\/\+esm$|^(?:\/X-[\w-]+)?\/(?:es20\d\d|esnext|node|deno|denonext)(?=\/)|^\/[^/]*mode=[^/]+\/\w+(?=\/)/;

/** The name that would import the same module from an installed package, if a URL has the form of a CDN's. */
export function packageImportOf(url: string): string | undefined {
  const { hostname, pathname } = new URL(url);
  const [, prefix, name, version, file = ''] = PACKAGE_PATH.exec(pathname.replaceAll('%40', '@')) ?? [];
  // Companies mirror these CDNs, so the form of the path counts on any host.
  if (name === undefined || !(prefix ?? version ?? (name.startsWith('@') || HOSTS.test(hostname)))) return undefined;
  const built = file.replace(BUILD, '');
  const stem = built.replace(/(?:\.(?:development|bundle|nobundle))*\.m?js$/, '');
  const isMain = built !== file && (stem === `/${name}` || stem === `/${name.split('/').at(-1)}`);
  return isMain ? name : name + built.replace(/\/$/, '');
}
