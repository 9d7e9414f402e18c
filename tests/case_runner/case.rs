//! Parses a `.cases` file.

#[derive(Default)]
pub struct Case {
    pub name: String,
    pub args: Vec<String>,
    pub exit: Option<i32>,
    pub loose: bool,
    /// Headings without their `--- `, and the text under each.
    sections: Vec<(String, String)>,
}

impl Case {
    /// A section's text, ending in one LF.
    pub fn section(&self, heading: &str) -> Option<String> {
        let (_, text) = self.sections.iter().find(|(found, _)| found == heading)?;
        Some(format!("{}\n", text.trim_end_matches('\n')))
    }

    /// The names and texts of the `given` or the `file` sections.
    pub fn files(&self, kind: &str) -> impl Iterator<Item = (&str, String)> {
        self.sections.iter().filter_map(move |(heading, _)| {
            let name = heading.strip_prefix(kind)?.strip_prefix(' ')?;
            Some((name, self.section(heading)?))
        })
    }

    fn add_line(&mut self, line: &str) -> Option<()> {
        if let Some(heading) = section_heading(line) {
            self.sections.push((heading.to_owned(), String::new()));
        } else if let Some((_, text)) = self.sections.last_mut() {
            text.extend([line, "\n"]);
        } else {
            match line.split_once(' ').unwrap_or((line, "")) {
                ("@args", args) => self.args = shlex::split(args)?,
                ("@exit", status) => self.exit = Some(status.trim().parse().ok()?),
                ("@loose", "") => self.loose = true,
                ("@source", "original" | "manual" | "design") => {}
                _ if is_comment(line) => {}
                _ => return None,
            }
        }
        Some(())
    }
}

pub fn parse(text: &str) -> Result<Vec<Case>, String> {
    let mut cases: Vec<Case> = Vec::new();
    for (number, line) in (1..).zip(text.lines()) {
        if let Some(name) = case_name(line) {
            cases.push(Case {
                name: name.to_owned(),
                ..Case::default()
            });
            continue;
        }
        let understood = match cases.last_mut() {
            Some(case) => case.add_line(line).is_some(),
            None => is_comment(line),
        };
        if !understood {
            return Err(format!("line {number} is not understood: {line}"));
        }
    }
    if cases.is_empty() {
        return Err("the file holds no case".to_owned());
    }
    Ok(cases)
}

fn is_comment(line: &str) -> bool {
    line.is_empty() || line.starts_with('#')
}

/// Programs print rows of `#` and `-` too, so only an exact form counts as a heading.
fn case_name(line: &str) -> Option<&str> {
    line.strip_prefix("### ").filter(|name| {
        name.starts_with(|c: char| c.is_ascii_lowercase() || c.is_ascii_digit())
            && name
                .chars()
                .all(|c| c.is_alphanumeric() || "_.-".contains(c))
    })
}

fn section_heading(line: &str) -> Option<&str> {
    line.strip_prefix("--- ")
        .filter(|heading| match heading.split_once(' ') {
            None => matches!(*heading, "program" | "screen" | "vectors"),
            Some((kind, name)) => matches!(kind, "given" | "file") && !name.is_empty(),
        })
}
