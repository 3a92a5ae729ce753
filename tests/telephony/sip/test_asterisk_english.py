"""An English caller, through a real Asterisk, to an office that greets in Mandarin."""

from benchmarks.lab.asterisk import Asterisk
from benchmarks.lab.voice_path import assert_they_talk


def test_a_caller_presses_the_key_for_english_and_is_put_through(
    english_voice, with_asterisk, new_zongji, tmp_path, desks, call_in, speech
):
    options = ("--sip", "127.0.0.1:5070", "--sip-trust", "127.0.0.1")
    settings = {"language": ["zh-TW", "en"]}
    with new_zongji(tmp_path, *options, settings=settings) as zongji, Asterisk() as pbx:
        pbx.find_zongji()
        caller = call_in()
        caller.press("2#")
        zongji.logs("kind=keys")
        caller.speak(speech("en-mr-chen-in-sales"))
        if zongji.logs(r"kind=audio.*?offered=(\S+)")[1] != "-":
            caller.speak(speech("en-yes"))
        (desk := desks.expect("301")).answer()
        zongji.logs("finished")
        assert_they_talk(caller.voice, desk.voice)
        assert "Putting you through to Chen Jianhong" in str(zongji.record())
