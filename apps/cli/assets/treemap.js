/** How far from square the worst tile of a row would be. */
function worstShape(areas, side) {
  const thickness = areas.reduce((sum, area) => sum + area, 0) / side;
  return Math.max(areas[0] / thickness ** 2, thickness ** 2 / areas.at(-1));
}

/** Lays out sizes, the largest first, as nearly square tiles that fill a box. */
export function squarify(sizes, width, height) {
  const scale = (width * height) / sizes.reduce((sum, size) => sum + size, 0);
  const areas = sizes.map((size) => size * scale);
  const free = { x: 0, y: 0, width, height };
  const tiles = [];
  while (tiles.length < areas.length) {
    const isWide = free.width >= free.height;
    const side = isWide ? free.height : free.width;
    const row = [areas[tiles.length]];
    for (const area of areas.slice(tiles.length + 1)) {
      if (worstShape([...row, area], side) > worstShape(row, side)) break;
      row.push(area);
    }
    const thickness = row.reduce((sum, area) => sum + area, 0) / side;
    let offset = 0;
    for (const area of row) {
      const length = area / thickness;
      tiles.push(
        isWide
          ? { x: free.x, y: free.y + offset, width: thickness, height: length }
          : { x: free.x + offset, y: free.y, width: length, height: thickness },
      );
      offset += length;
    }
    free[isWide ? 'x' : 'y'] += thickness;
    free[isWide ? 'width' : 'height'] -= thickness;
  }
  return tiles;
}
