use super::prelude::*;
use crate::practice::{METHOD, METHOD_EXTRAS};

#[derive(Default)]
pub struct Method(Pager);

impl Controls for Method {
    type Action = Arrow;

    fn bindings(&self, _: &Profile) -> Vec<Binding<Arrow>> {
        let ways_out = [Key::Enter, keys::F1, Key::Char('m'), Key::Char('q')];
        let mut bindings = vec![keys::back()];
        bindings.extend(ways_out.map(|key| hidden(key, Effect::<Arrow>::Back)));
        bindings.extend(keys::arrows(|by| by, None));
        bindings
    }

    fn update(&mut self, by: Arrow, _: &Profile) -> Result<Transition, Error> {
        self.0.scroll(by);
        Ok(Transition::Stay)
    }
}

impl Screen for Method {
    fn header(&self, profile: &Profile) -> Header {
        Header::of("The method", profile)
    }

    fn draw(&self, frame: &mut Frame, area: Rect) {
        let mut lines = prose(METHOD, area.width, theme::PLAIN);
        let extras = prose(&format!("\n{METHOD_EXTRAS}"), area.width, theme::PLAIN);
        if lines.len() + extras.len() <= area.height.into() {
            lines.extend(extras);
        }
        self.0.draw(frame, area, &lines);
    }
}
