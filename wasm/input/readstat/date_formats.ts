import type { StatisticalFormat } from "../../api/table.ts";
import type { Unit } from "../typed_columns.ts";

export interface Calendar {
  unit: Unit;
  /** From the file's own number. */
  days(value: number): number;
}

const secondsInDay = 86_400;
// Days from each program's first day to 1970.
const since1582 = 141_428;
const since1960 = 3653;

const date = (perDay: number, epoch: number): Calendar => ({
  unit: "date",
  days: (value) => (value - epoch * perDay) / perDay,
});
const time: Calendar = { unit: "time", days: (seconds) => seconds / secondsInDay };

/** Stata counts weeks, months, quarters or halves from 1960. Each stands for its first day. */
function periods(inYear: number): Calendar {
  const days = (count: number) => {
    const years = Math.floor(count / inYear);
    const rest = count - years * inYear;
    const [month, day] = inYear === 52 ? [0, 7 * rest] : [(rest * 12) / inYear, 0];
    return Date.UTC(1960 + years, month, 1 + day) / (1000 * secondsInDay);
  };
  return { unit: "date", days };
}

/** The ends of the half-years that had a leap second, in seconds from 1970. */
const leaps = [
  72.5, 73, 74, 75, 76, 77, 78, 79, 80, 81.5, 82.5, 83.5, 85.5, 88, 90, 91, 92.5, 93.5, 94.5, 96,
  97.5, 99, 106, 109, 112.5, 115.5, 117,
].map((year) => Date.UTC(1900, 12 * year) / 1000);

const withLeapSeconds: Calendar = {
  unit: "date",
  days(milliseconds) {
    const counted = milliseconds - 1000 * since1960 * secondsInDay;
    const passed = leaps.filter((leap, earlier) => counted >= 1000 * (leap + earlier + 1)).length;
    return (counted - 1000 * passed) / (1000 * secondsInDay);
  },
};

type Formats = [RegExp, Calendar][];

const spss: Formats = [
  [/^([AEJS]?DATE|DATETIME|YMDHMS|QYR|MOYR|WKYR)\d/, date(secondsInDay, since1582)],
  [/^[DM]?TIME\d/, time],
];

const stata: Formats = [
  [/^%-?t?d/, date(1, since1960)],
  [/^%-?tC/, withLeapSeconds],
  [/^%-?tc/, date(1000 * secondsInDay, since1960)],
  [/^%-?tw/, periods(52)],
  [/^%-?tm/, periods(12)],
  [/^%-?tq/, periods(4)],
  [/^%-?th/, periods(2)],
];

const sas: Formats = [
  [
    /^(DATETIME|DATEAMPM|MDYAMPM|DT(DATE|MONYY|YEAR|WKDATX|YYQC)|NLDATM[A-Z]*|EURDFDT|([BE]|IS)8601(D[TNZX]|LX))[\d.]*$/i,
    date(secondsInDay, since1960),
  ],
  [
    /^(DATE|(DDMMYY|MMDDYY|YYMMDD|MMYY|YYMM|YYQR?)[BCDNPS]?|MON(YY|NAME|TH)|YYMON|JUL(IAN|DAY)|YEAR|DAY|DOWNAME|WEEK(DAY|[UVW])|QTRR?|(WEEK|WORD)DAT[EX]|NLDATE[A-Z]*|EURDF(DD|DE|DN|DWN|MN|MY|WDX|WKX)|([BE]|IS)8601DA)[\d.]*$/i,
    date(1, since1960),
  ],
  [/^(TIME|TIMEAMPM|TOD|HHMM|MMSS|HOUR|([BE]|IS)8601(T[MZX]|LZ))[\d.]*$/i, time],
];

const formatsOf = { sav: spss, zsav: spss, por: spss, dta: stata, sas7bdat: sas, xpt: sas };

/** Only the format in which a number is displayed makes it a date or a time. */
export function calendarOf(file: StatisticalFormat, display: string): Calendar | undefined {
  return formatsOf[file].find(([pattern]) => pattern.test(display))?.[1];
}
