const GRAYS = Array.from({ length: 15 }, (_, index) => `gray ${index + 1} ${`${(index + 1).toString(16)}0`.repeat(3)}`);

/** By category: names, each with its RRGGBB code. */
export const STANDARD_COLORS: Record<string, string> = {
  saturated:
    "red FF0000,scarlet FF4000,mandarin FF8000,orange FFC000,mango FFE000,chrome FFF000,yellow FFFF00,lemon E0FF00," +
    "granny C0FF00,chartreuse 80FF00,green 00FF00,spring green 00FF80,turquoise 00FFC0,cyan 00FFFF,sky blue 00E0FF," +
    "aquamarine 00C0FF,azur 00A0FF,ocean 0080FF,sapphire 0060FF,lapis 0040FF,royal blue 0020FF,blue 0000FF," +
    "admiral 4000FF,ultramarine 6000FF,blue violet 8000FF,violet A000FF,purple C000FF,phlox E000FF,magenta FF00FF," +
    "pink FF00C0,carmine FF0080,cold red FF0040",
  "gray scale": `black 000000,${GRAYS.join(",")},white FFFFFF`,
  "gray tones": "warm gray 888078,cold gray 788088",
  "excel color":
    "excel light green 92D050,excel green 00B050,excel light blue 00B0F0,excel blue 0070C0,excel dark blue 002060," +
    "excel violet 7030A0",
  "red tones":
    "pigment red ED1C24,imperial red ED2939,indian red CD5C5C,redwood A45A52,ruby E0115F,raspberry E30B5C," +
    "crimson DC143C,fire brick B22222,maroon 800000,barn red 7C0A02,burgundy 900020,turkey red A91101," +
    "terra cotta E2725B,coral F88379",
  "yellow tones":
    "pigment yellow FFEF00,gold FFD700,mustard FFDB58,saffron F4C430,ocre DAA520,royal yellow FADA5E," +
    "mellow yellow F8DE7E,straw E4D96F,khaki F0E68C,vanilla F3E5AB,lemonchiffon FFFACD",
  "green tones":
    "shamrock 009E60,go transit green 00AB66,jade 00A86B,artichoke 8F9779,artichoke green 4B6F44,asparagus 87A96A," +
    "avocado 568203,forest 228B22,olive 808000,fern green 4F7942,fern 71BC78,hookers green 49796B," +
    "jungle green 29AB87,persian green 00A693,myrtle 317873,midnight green 004953,pine 01796F,paris green 50C878," +
    "laurel A9BA9D,mantis A6C365,moss 8A9A5B,mint 98FB98,tea green D0F0C0,pigment green 00A550,sea green 2E8B57," +
    "malachite 0BDA51,emerald 50DC64",
  "blue tones":
    "baby blue 89CFF0,steel blue B0C4DE,periwinkle CCCCFF,powder blue B0E0E6,pigment blue 333399,teal 008080," +
    "teal blue 367588,cadet blue 5F9EA0,slate blue 6A5ACD,liberty blue 545AA7,morning blue 8DA399," +
    "spanish blue 0070B8,navy 000080,midnight blue 191970,indigo 4B0082",
  "purple tones": "royal purple 7851A9,thistle D8BFD8,plum DDA0DD,orchid DA70D6,pansy purple 78184A",
  "pink tones":
    "champagne F1DDCF,mimi pink FFDAE9,baby pink F4C2C2,orchid pink F2BDCD,charm pink E68FAC,china pink DE6FA1," +
    "tango pink FF717A,salmon FF91A4,silver pink C4AEAD,queen pink E8CCD7,lavender DBB2D1",
  "brown tones":
    "red brown A42A2A,beaver 9F8170,beige F5F5DC,burnt umber 8A3324,chestnut 954535,chocolate D2691E,cocoa D2691E," +
    "tawny CD5700,desert sand EDC9AF,raw umber 826644,sepia 704214,rosy brown BC8F8F,tan D2B48C,taupe 483C32," +
    "peru CD853F,wood brown C18F6B,ecru EEE7BB,sand C2B280,sienna 882D17,auburn A42A2A,rust B7410E",
};
