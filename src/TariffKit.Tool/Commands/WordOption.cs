using System.CommandLine;

namespace TariffKit.Tool.Commands;

/// <summary>An option that takes one of a few words, in any letter case. Left out, it is the type's default.</summary>
internal sealed class WordOption<T> : Option<T>
{
    public WordOption(string name, string description, params (string Word, T Value)[] words)
        : base(name)
    {
        string[] allowed = Array.ConvertAll(words, word => word.Word);
        Description = description;
        HelpName = string.Join('|', allowed);
        Arity = ArgumentArity.ExactlyOne;
        CustomParser = result =>
        {
            string given = result.Tokens[0].Value;
            int index = Array.FindIndex(allowed, word => word.Equals(given, StringComparison.OrdinalIgnoreCase));

            // A word that names a character may be given as that character.
            index = index < 0 && given is [var character] ? Array.FindIndex(words, word => character.Equals(word.Value)) : index;
            if (index < 0)
            {
                result.AddError($"{name}: '{given}' is refused; allowed {string.Join(", ", allowed)}.");
            }

            return index < 0 ? default : words[index].Value;
        };
    }
}
