const [LEAST, MOST, KEY_STEP] = [20, 80, 4];

/** Lets the pointer and the arrow keys share the width between the script and the results. */
export function letResize(divider: HTMLElement): void {
  const main = divider.parentElement!;
  const moveTo = (percent: number): void => {
    divider.ariaValueNow = String(Math.round(Math.min(MOST, Math.max(LEAST, percent))));
    main.style.setProperty("--script", `${divider.ariaValueNow}%`);
  };
  divider.onpointerdown = (event) => {
    event.preventDefault();
    divider.setPointerCapture(event.pointerId);
  };
  divider.onpointermove = ({ pointerId, clientX }) => {
    if (divider.hasPointerCapture(pointerId)) moveTo((clientX / main.clientWidth) * 100);
  };
  divider.onkeydown = ({ key }) => {
    const move = { ArrowLeft: -KEY_STEP, ArrowRight: KEY_STEP }[key];
    if (move) moveTo(Number(divider.ariaValueNow) + move);
  };
}
