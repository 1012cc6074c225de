using PagingSim.Shell.Text;

namespace PagingSim.Tests.Shell;

public class TextTests
{
    [Test]
    public void A_Korean_letter_takes_two_columns()
    {
        Assert.That(Columns.ClipFront("가나다라/과제.c", 12), Is.EqualTo("...라/과제.c"));
        Assert.That(Columns.Wrap("가나 다라 마", 8), Is.EqualTo(["가나", "다라 마"]));
    }

    [Test]
    public void Control_and_invisible_characters_are_spelled_out() =>
        Assert.That(SafeText.Escape("\e[1m 과제\u200B\r"), Is.EqualTo(@"\x1B[1m 과제\u200B\x0D"));

    [Test]
    public void A_name_stays_one_word_in_a_command() =>
        Assert.That(ShellWords.Join("a=b", "it's $HOME", "-DX=1"), Is.EqualTo(@"'a=b' 'it'\''s $HOME' -DX=1"));
}
