import { byId } from "./dom.js";

export class Tabs {
  current = "tables";
  private readonly tabs = [...document.querySelectorAll<HTMLElement>("[role=tab]")];

  constructor(private readonly onOpen: (panel: string) => void) {
    this.tabs.forEach((tab, index) => {
      tab.onclick = () => this.open(tab.getAttribute("aria-controls")!);
      tab.onkeydown = ({ key }) => {
        const move = { ArrowLeft: -1, ArrowRight: 1 }[key];
        if (!move) return;
        const next = this.tabs.at((index + move) % this.tabs.length)!;
        next.focus();
        next.click();
      };
    });
    this.select(this.current);
  }

  open(panel: string): void {
    this.select(panel);
    this.onOpen(panel);
  }

  private select(panel: string): void {
    this.current = panel;
    for (const tab of this.tabs) {
      const own = tab.getAttribute("aria-controls")!;
      tab.ariaSelected = String(own === panel);
      tab.tabIndex = own === panel ? 0 : -1;
      byId(own).hidden = own !== panel;
    }
  }
}
