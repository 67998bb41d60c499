using System.Text;

namespace TariffKit.Specs.Syntax;

/// <summary>Stops reading at a fault that leaves the rest of the text without meaning. The fault is already listed.</summary>
internal sealed class UnreadableException : Exception;

/// <summary>Reads JSON's tokens. It reads on past the slips that people make, having reported them.</summary>
internal sealed class JsonScanner(string text, ProblemList problems)
{
    private int _at = text.StartsWith("\uFEFF", StringComparison.Ordinal) ? 1 : 0;
    private int _line = 1;
    private int _lineStart;
    private int _stringCharacters;

    public bool AtEnd => _at >= text.Length;

    public char Next => Peek(0);

    public Position Here => new(_at, AtEnd ? 0 : 1, _line, _at - _lineStart + 1);

    public UnreadableException Stop(Rule rule, Position position, FormattableString message)
    {
        problems.Add(rule, position, message);
        return new UnreadableException();
    }

    public UnreadableException Expected(string what) =>
        Stop(Rule.Syntax, Here, $"Expected {what}, but found {(AtEnd ? "the end of the file" : Next is > ' ' and < '\u0500' ? $"'{Next}'" : $"U+{(int)Next:X4}")}.");

    /// <summary>Moves past this character and the space after it, if it is next.</summary>
    public bool Take(char c)
    {
        if (AtEnd || Next != c)
        {
            return false;
        }

        _at++;
        SkipSpace();
        return true;
    }

    public void SkipSpace()
    {
        while (!AtEnd)
        {
            if (Next == '/' && Peek(1) is '/' or '*')
            {
                SkipComment();
            }
            else if (Next is ' ' or '\t' or '\r' or '\n')
            {
                Advance();
            }
            else if (Typography.IsSpace(Next))
            {
                Typography.Report(Next, Here, problems);
                _at++;
            }
            else
            {
                return;
            }
        }
    }

    public SpecNode ReadScalar(bool inArray)
    {
        SpecNode node = Next == '"' || Typography.IsQuote(Next) ? ReadString()
            : IsDigit(Next) || Next == '-' || Typography.IsDash(Next) ? ReadNumber(inArray)
            : ReadWord();
        SkipSpace();
        return node;
    }

    private static bool IsDigit(char c) => c is >= '0' and <= '9';

    private char Peek(int ahead) => _at + ahead < text.Length ? text[_at + ahead] : '\0';

    private Position From(Position start) => start with { Length = _at - start.Offset };

    private void Advance()
    {
        char c = text[_at++];
        if (c == '\n' || (c == '\r' && Next != '\n'))
        {
            (_line, _lineStart) = (_line + 1, _at);
        }
    }

    private void SkipComment()
    {
        Position start = Here;
        bool isBlock = Peek(1) == '*';
        _at += 2;
        while (!AtEnd && !(isBlock ? Next == '*' && Peek(1) == '/' : Next is '\r' or '\n'))
        {
            Advance();
        }

        _at += !isBlock ? 0 : AtEnd ? throw Stop(Rule.Syntax, start, $"This comment is never closed; end it with */.") : 2;
    }

    private SpecNode ReadWord()
    {
        Position start = Here;
        while (char.IsLetter(Next))
        {
            _at++;
        }

        string word = text.Substring(start.Offset, _at - start.Offset);
        return word is "true" or "false" or "null" ? new SpecNode(word == "null" ? JsonKind.Null : JsonKind.Boolean, word, From(start))
            : word.Length > 0 ? throw Stop(Rule.Syntax, From(start), $"'{Phrase.Excerpt(word)}' is not a value; put text in double quotes, and write true, false and null in lower case.")
            : throw Expected("a value");
    }

    private SpecNode ReadString()
    {
        Position start = Here;
        bool isTypographic = Next != '"';
        if (isTypographic)
        {
            Typography.Report(Next, start, problems);
        }

        var value = new StringBuilder();
        for (_at++; Next != '"' && !(isTypographic && Typography.IsQuote(Next)); _at++)
        {
            value.Append(Next == '\\' ? ReadEscape() : Next >= ' ' ? Next : throw Unclosed(start));
        }

        _at++;
        if ((_stringCharacters += value.Length) > SpecLimits.StringCharacters)
        {
            throw Stop(Rule.Limit, From(start), $"The spec's strings have more than {SpecLimits.StringCharacters:N0} characters in all; shorten its titles or split it.");
        }

        // A string that opened straight and closed typographically has swallowed the text up to the next quote.
        if (!isTypographic && char.IsLetterOrDigit(Next) && ReportTypographicQuote(start))
        {
            throw new UnreadableException();
        }

        return new SpecNode(JsonKind.String, value.ToString(), From(start));
    }

    private UnreadableException Unclosed(Position start) =>
        Next == '\t' ? Stop(Rule.Syntax, Here, $"A string cannot hold a tab; write \\t or a space.")
        : ReportTypographicQuote(start) ? new UnreadableException()
        : Stop(Rule.Syntax, From(start), $"This string is not closed on its line; end it with a double quote.");

    private bool ReportTypographicQuote(Position start)
    {
        int at = _at - 1;
        while (at > start.Offset && !Typography.IsQuote(text[at]))
        {
            at--;
        }

        if (at > start.Offset)
        {
            Typography.Report(text[at], new Position(at, 1, start.Line, start.Column + at - start.Offset), problems);
        }

        return at > start.Offset;
    }

    private char ReadEscape()
    {
        int simple = "\"\\/bfnrt".IndexOf(Peek(1));
        if (simple >= 0)
        {
            _at++;
            return "\"\\/\b\f\n\r\t"[simple];
        }

        if (Peek(1) == 'u' && Enumerable.Range(2, 4).All(ahead => Uri.IsHexDigit(Peek(ahead))))
        {
            _at += 5;
            return (char)int.Parse(text.Substring(_at - 3, 4), NumberStyles.AllowHexSpecifier, CultureInfo.InvariantCulture);
        }

        throw Stop(Rule.Syntax, Here, $"A backslash must start an escape such as \\n or \\u00AB; write \\\\ for the backslash itself.");
    }

    private SpecNode ReadNumber(bool inArray)
    {
        Position start = Here;
        if (Typography.IsDash(Next))
        {
            Typography.Report(Next, start, problems);
        }

        string sign = IsDigit(Next) ? "" : "-";
        _at += sign.Length;
        string whole = ReadDigits(), number = sign + whole;
        while ((Next == ' ' || Typography.IsSpace(Next)) && IsDigit(Peek(1)))
        {
            if (Next == ' ')
            {
                problems.Add(Rule.Syntax, Here, $"A number cannot have spaces in it; write it as 1000000, or put a comma between two numbers.");
            }
            else
            {
                Typography.Report(Next, Here, problems);
            }

            _at++;
            number += problems.IsFull ? throw new UnreadableException() : ReadDigits();
        }

        bool hasComma = Next == ',' && IsDigit(Peek(1));

        // In an array this may be two numbers, which only the reader can tell; but no number starts with 0 and another digit.
        if (hasComma && (!inArray || (Peek(1) == '0' && IsDigit(Peek(2)))))
        {
            return ReadPastComma(start, number);
        }

        if (whole.Length > 1 && whole[0] == '0')
        {
            problems.Add(Rule.Syntax, From(start), $"A number cannot start with a zero; drop the zero, or put a code in double quotes.");
        }

        if (Next == '.')
        {
            _at++;
            number += "." + ReadDigits();
        }

        if (Next is 'e' or 'E')
        {
            int length = Peek(1) is '+' or '-' ? 2 : 1;
            number += text.Substring(_at, length);
            _at += length;
            number += ReadDigits();
        }

        return new SpecNode(JsonKind.Number, number, From(start)) { MayHaveDecimalComma = hasComma };
    }

    private SpecNode ReadPastComma(Position start, string whole)
    {
        _at++;
        string number = whole + "." + ReadDigits();
        while (Next is ',' or '.' && IsDigit(Peek(1)))
        {
            _at++;
            ReadDigits();
        }

        string written = Phrase.Excerpt(text.Substring(start.Offset, _at - start.Offset));
        problems.Add(Rule.DecimalComma, From(start), $"{written} has a comma in it; write a decimal comma as a point ({Phrase.Excerpt(number)}), and thousands with no separator.");
        return new SpecNode(JsonKind.Number, number, From(start));
    }

    private string ReadDigits()
    {
        int start = _at;
        while (IsDigit(Next))
        {
            _at++;
        }

        return _at > start ? text.Substring(start, _at - start) : throw Expected("a digit");
    }
}
