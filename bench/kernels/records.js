function firstPlace(count, steps) {
  const bodies = Array.from({ length: count }, (_, i) => ({ place: (i * i) / 8, speed: 0, mass: 1 + i }));
  for (let step = 0; step < steps; step++) {
    for (const body of bodies) {
      for (const other of bodies) {
        const gap = other.place - body.place;
        body.speed += (other.mass * gap) / (gap * gap + 100) / 1000;
      }
    }
    for (const body of bodies) body.place += body.speed / 1000;
  }
  return bodies[0].place;
}
console.log(Math.round(firstPlace(20, 300_000) * 1000));
