use super::{Go, Header, Screen};
use crate::{
    practice::{Desk, Error},
    tui::{
        canvas::{Canvas, styled_lines},
        keys::{self, Action, Binding, Key, hidden},
        pager::Pager,
        theme,
    },
    tutor::{METHOD, METHOD_EXTRAS},
};

#[derive(Default)]
pub struct Method {
    pager: Pager,
}

impl Screen for Method {
    fn header(&self, desk: &Desk) -> Header {
        Header::of("The method", desk)
    }

    fn bindings(&self) -> Vec<Binding> {
        let mut bindings = vec![keys::BACK];
        bindings.extend(
            [Key::Enter, keys::METHOD.key, Key::Char('q')].map(|key| hidden(key, Action::Back)),
        );
        bindings.extend(Pager::bindings());
        bindings
    }

    fn may_be_covered(&self) -> bool {
        false
    }

    fn update(&mut self, action: Action, _: &mut Desk) -> Result<Go, Error> {
        self.pager.scroll(action);
        Ok(if matches!(action, Action::Back | Action::Method) { Go::Back } else { Go::Stay })
    }

    fn draw(&self, canvas: &mut Canvas) {
        let mut lines = styled_lines(METHOD, canvas.width(), theme::PLAIN);
        let extras = styled_lines(&format!("\n{METHOD_EXTRAS}"), canvas.width(), theme::PLAIN);
        if lines.len() + extras.len() <= canvas.rows_left() {
            lines.extend(extras);
        }
        self.pager.draw(canvas, lines);
    }
}
