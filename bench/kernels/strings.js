function countSevens(rounds) {
  let found = 0;
  for (let round = 0; round < rounds; round++) {
    let text = "";
    for (let i = 0; i < 10000; i++) text += `item ${i + round},`;
    for (let i = 0; i < text.length; i++) if (text[i] === "7") found++;
  }
  return found;
}
console.log(countSevens(600));
