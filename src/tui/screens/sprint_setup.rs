use super::{
    Go, Header, Screen, Typing,
    form::{Form, Question},
    sprint::Race,
};
use crate::{
    exercise::{Lengths, values},
    limits,
    practice::{Desk, Error, Sprint, SprintOptions},
    tui::{
        canvas::Canvas,
        field::Field,
        keys::{Action, Binding},
    },
};

pub struct SprintSetup(Form);

impl SprintSetup {
    pub fn new() -> Self {
        let field = || Field::new(limits::FACTOR_DIGITS);
        Self(Form::new(vec![
            Question::new("Divisor", field(), SprintOptions::DEFAULT_DIVISORS),
            Question::new("Digits", field(), SprintOptions::DEFAULT_DIGITS),
            Question::new("Seconds", field(), SprintOptions::DEFAULT_SECONDS),
        ]))
    }

    /// Each field is tried with the ones before it, so that the blame falls on the right one.
    fn options(&mut self) -> Option<SprintOptions> {
        let with = |divisors: &crate::exercise::Divisors, lengths, seconds| {
            SprintOptions::new(divisors.clone(), lengths, seconds)
        };
        let divisors = self.0.read(0, |text| {
            text.parse().and_then(|divisors| with(&divisors, None, 1).and(Ok(divisors)))
        })?;
        let lengths = self.0.read(1, |text| {
            text.parse()
                .and_then(|lengths: Lengths| with(&divisors, Some(lengths), 1).and(Ok(lengths)))
        })?;
        self.0.read(2, |text| with(&divisors, Some(lengths), values::whole(text, 1)?))
    }
}

impl Screen for SprintSetup {
    fn header(&self, desk: &Desk) -> Header {
        Header::of("Sprint", desk)
    }

    fn bindings(&self) -> Vec<Binding> {
        self.0.bindings("start the clock")
    }

    fn update(&mut self, action: Action, desk: &mut Desk) -> Result<Go, Error> {
        if action != Action::Confirm {
            return Ok(self.0.update(action));
        }
        self.options()
            .map_or(Ok(Go::Stay), |options| Ok(Go::Replace(Box::new(Race::start(options, desk)?))))
    }

    fn type_in(&mut self, typing: Typing) -> Go {
        self.0.type_in(typing)
    }

    fn draw(&self, canvas: &mut Canvas) {
        self.0.draw(canvas, Sprint::RULES);
    }
}
