//! Matrices, polygons and bits, typed at the whole ROM and compared with the host's answers.

use coldstart::Machine;

use crate::support::random::Random;

struct Tek(Machine);

impl Tek {
    fn new() -> Self {
        Self(coldstart::boot("tek4052a").unwrap())
    }

    /// What a line prints after its echo.
    fn ask(&mut self, line: &str) -> String {
        self.0.enter(line).unwrap().split_off(line.len() + 1)
    }

    fn tell(&mut self, line: &str) {
        assert_eq!(self.ask(line), "", "{line}");
    }

    fn print(&mut self, items: &str) -> Vec<f64> {
        let text = self.ask(&format!("PRINT {items}"));
        let parse = |word: &str| word.parse().unwrap_or_else(|_| panic!("{items}: {text}"));
        text.split_whitespace().map(parse).collect()
    }

    fn array(&mut self, name: &str, shape: &str, values: &[i64]) {
        self.tell(&format!("DIM {name}({shape})"));
        self.tell(&format!("INPUT {name}"));
        values
            .iter()
            .for_each(|value| self.tell(&value.to_string()));
    }

    fn string(&mut self, name: &str, bytes: &[u8]) {
        let parts: String = bytes.iter().map(|byte| format!("&CHR({byte})")).collect();
        self.tell(&format!("{name}=\"\"{parts}"));
    }

    /// The string R$, as one number, and its length.
    fn bits(&mut self) -> (u64, usize) {
        let length = self.print("LEN(R$)")[0] as usize;
        let bytes = (1..=length).map(|place| self.print(&format!("ASC(R$,{place})"))[0] as u64);
        (bytes.fold(0, |bits, byte| bits << 8 | byte), length)
    }
}

fn wholes(numbers: &mut Random, count: usize, limit: i64) -> Vec<i64> {
    (0..count).map(|_| numbers.whole(-limit, limit)).collect()
}

fn assert_near(found: &[f64], expected: &[f64]) {
    let near = |(a, b): (&f64, &f64)| (a - b).abs() <= 1e-9 * b.abs().max(1.0);
    let all_near = found.len() == expected.len() && found.iter().zip(expected).all(near);
    assert!(all_near, "{found:?} is not {expected:?}");
}

/// By expansion along the first row.
fn determinant(rows: &[Vec<i64>]) -> i64 {
    let Some((first, rest)) = rows.split_first() else {
        return 1;
    };
    let term = |(column, value): (usize, &i64)| {
        let without = |row: &Vec<i64>| [&row[..column], &row[column + 1..]].concat();
        let minor: Vec<_> = rest.iter().map(without).collect();
        (-1i64).pow(column as u32) * value * determinant(&minor)
    };
    first.iter().enumerate().map(term).sum()
}

#[test]
fn products_transposes_and_sums() {
    let (mut tek, mut numbers) = (Tek::new(), Random::new(20));
    for _ in 0..20 {
        let [rows, inner, columns] = [(); 3].map(|()| numbers.whole(1, 4) as usize);
        let a = wholes(&mut numbers, rows * inner, 99);
        let b = wholes(&mut numbers, inner * columns, 99);
        tek.array("A", &format!("{rows},{inner}"), &a);
        tek.array("B", &format!("{inner},{columns}"), &b);
        tek.tell(&format!(
            "DIM C({rows},{columns}),T({columns},{rows}),R({rows}),K({columns})"
        ));
        for line in ["C=A MPY B", "T=TRN(C)", "R=RSUM(C)", "K=CSUM(C)"] {
            tek.tell(line);
        }
        let c = |i: usize, j: usize| {
            let terms = (0..inner).map(|k| a[i * inner + k] * b[k * columns + j]);
            terms.sum::<i64>() as f64
        };
        let by_rows = (0..rows * columns).map(|n| c(n / columns, n % columns));
        let by_columns = (0..rows * columns).map(|n| c(n % rows, n / rows));
        let row_sums = (0..rows).map(|i| (0..columns).map(|j| c(i, j)).sum());
        let column_sums = (0..columns).map(|j| (0..rows).map(|i| c(i, j)).sum());
        let expected: Vec<_> = by_rows
            .chain(by_columns)
            .chain(row_sums)
            .chain(column_sums)
            .collect();
        assert_eq!(tek.print("C,T,R,K"), expected);
    }
}

#[test]
fn inverses() {
    let (mut tek, mut numbers) = (Tek::new(), Random::new(21));
    let mut singular = 0;
    for _ in 0..80 {
        let size = numbers.whole(1, 5) as usize;
        let limit = numbers.whole(1, 4);
        let a = wholes(&mut numbers, size * size, limit);
        let rows: Vec<_> = a.chunks(size).map(<[i64]>::to_vec).collect();
        tek.array("A", &format!("{size},{size}"), &a);
        tek.tell(&format!(
            "DIM B({size},{size}),C({size},{size}),I({size},{size})"
        ));
        let message = tek.ask("B=INV(A)");
        assert_near(&tek.print("DET"), &[determinant(&rows) as f64]);
        if determinant(&rows) == 0 {
            assert!(message.contains("NUMBER 31"), "{rows:?}");
            singular += 1;
        } else {
            tek.tell("C=A MPY B");
            tek.tell("CALL \"IDN\",I");
            assert_near(&tek.print("C"), &tek.print("I"));
        }
    }
    assert!((5..40).contains(&singular), "{singular}");
}

#[test]
fn polygons() {
    let (mut tek, mut numbers) = (Tek::new(), Random::new(22));
    for _ in 0..30 {
        let corners = numbers.whole(3, 8) as usize;
        let [x, y] = [(); 2].map(|()| wholes(&mut numbers, corners, 4));
        tek.array("X", &corners.to_string(), &x);
        tek.array("Y", &corners.to_string(), &y);
        let edges = |px: i64, py: i64| {
            let corner = |i: usize| (x[i % corners] - px, y[i % corners] - py);
            (0..corners)
                .map(|i| (corner(i), corner(i + 1)))
                .collect::<Vec<_>>()
        };

        let (mut area, mut way, mut moments) = (0.0, 0.0, [0.0; 2]);
        for ((ax, ay), (bx, by)) in edges(0, 0) {
            let triangle = (bx * ay - ax * by) as f64 / 2.0;
            area += triangle;
            way += ((bx - ax) as f64).hypot((by - ay) as f64);
            moments[0] += triangle * (ax + bx) as f64 / 3.0;
            moments[1] += triangle * (ay + by) as f64 / 3.0;
        }
        assert_near(&tek.print("AREA(X,Y);DISTANCE(X,Y)"), &[area, way]);
        if area != 0.0 {
            tek.tell("CENTROID X,Y,U,V");
            assert_near(&tek.print("U;V"), &moments.map(|moment| moment / area));
        }

        for point in wholes(&mut numbers, 40, 4).chunks(2) {
            let (mut on, mut within) = (false, false);
            for ((ax, ay), (bx, by)) in edges(point[0], point[1]) {
                let cross = ax * by - bx * ay;
                on |= cross == 0 && ax * bx + ay * by <= 0;
                // This ray goes up; the ROM's goes right.
                within ^= (ax > 0) != (bx > 0) && cross * (ax - bx) > 0;
            }
            let expected = if on { 1.0 } else { 2.0 * f64::from(within) };
            let found = tek.print(&format!("INSIDE(X,Y,{},{})", point[0], point[1]));
            assert_eq!(found, [expected], "{x:?} {y:?} {point:?}");
        }
    }
}

#[test]
fn bits() {
    let (mut tek, mut numbers) = (Tek::new(), Random::new(23));
    for _ in 0..30 {
        let [(a, length), (b, other)] = ["A$", "B$"].map(|name| {
            let length = numbers.whole(1, 4) as usize;
            let value = numbers.wide_bits() >> (64 - 8 * length);
            tek.string(name, &value.to_be_bytes()[8 - length..]);
            (value, length)
        });
        let width = 8 * length as i64;
        let all = (1u64 << width) - 1;
        let places = numbers.whole(-40, 40);
        let turn = (places * 1601).rem_euclid(width);
        let shifted = if places < 0 {
            a >> -places
        } else {
            a << places
        };
        let longer = length.max(other);
        for (call, expected) in [
            ("AND\",A$,B$".to_owned(), (a & b, longer)),
            ("OR\",A$,B$".to_owned(), (a | b, longer)),
            ("XOR\",A$,B$".to_owned(), (a ^ b, longer)),
            ("CMP\",A$".to_owned(), (!a & all, length)),
            (format!("SHIFT\",A$,{places}"), (shifted & all, length)),
            (
                format!("ROTATE\",A$,{places}*1601"),
                ((a << turn | a >> (width - turn)) & all, length),
            ),
        ] {
            tek.tell(&format!("CALL \"BIT{call},R$"));
            assert_eq!(tek.bits(), expected, "{call} {a:X} {b:X}");
        }
        let bit = numbers.whole(1, width);
        tek.tell("R$=A$");
        tek.tell(&format!("CALL \"BITTEST\",R$,{bit},T"));
        tek.tell(&format!("CALL \"BITSET\",R$,{bit},NOT T"));
        assert_eq!(tek.bits(), (a ^ 1 << (bit - 1), length));
    }
}

/// Each example is a transcript: typed lines, and what they print.
#[test]
fn documented_examples() {
    for example in crate::support::manual::blocks::<5>("tek-basic-data.md", "text") {
        let mut rest = example.as_str();
        let mut tek = Tek::new();
        while let Some(line) = rest.lines().next() {
            let screen = tek.0.enter(line).unwrap();
            let after = rest.strip_prefix(&screen);
            rest = after.unwrap_or_else(|| panic!("{screen}is not the start of\n{rest}"));
        }
    }
}
