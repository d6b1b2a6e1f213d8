import {echo, program} from "b4pjs/runtime/program";
import {caught, defineFunction, functionBridge, globalValue, numeric, publish, supplied} from "b4pjs/runtime/core";
import {exit, throwValue} from "b4pjs/runtime/flow";
export default program({ name: "throw.b4p", url: import.meta.url, functions: functionBridge }, function (rt) {
  let i, e;
  let sum = supplied(rt, "sum");
  function checked(n) {
    if (n > 1) throwValue(rt, n * 10);
    return n;
  }
  defineFunction(rt, "function", ["checked", [["n", "numeral"]]], { direct: checked, plainNumbers: [0] });
  try {
    let thrown;
    try {
      sum = 0;
      for (i = 1; i <= 3; i++) {
        let thrown2;
        try {
          sum += checked(i);
          echo(rt, "fine");
        } catch (signal) {
          thrown2 = caught(signal);
        }
        try {
          if (thrown2) {
            if (!(numeric(thrown2.value) < 25)) throw thrown2;
            e = thrown2.value;
            thrown2 = undefined;
            echo(rt, "small ", e);
          } else {
            echo(rt, "nothing yet");
          }
        } catch (signal) {
          thrown2 = caught(signal);
        }
        if (thrown2) {
          e = thrown2.value;
          thrown2 = undefined;
          echo(rt, "large ", e);
        }
      }
      while (true) {
        sum++;
        if (sum === 5) throwValue(rt);
      }
    } catch (signal) {
      thrown = caught(signal);
    }
    if (thrown) {
      e = thrown.value;
      thrown = undefined;
      echo(rt, globalValue(rt, "sum", sum), " ", e);
    }
    exit(rt, 0);
    echo(rt, "never");
  } finally {
    publish(rt, { sum, i, e });
  }
});
//# sourceMappingURL=throw.mjs.map
