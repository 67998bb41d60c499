using System.Collections.Concurrent;
using System.Diagnostics.CodeAnalysis;
using System.Reflection;
using System.Text.RegularExpressions;
using TariffKit.AspNetCore.Words;

namespace TariffKit.AspNetCore.Classes;

/// <summary>What every generated class has in common, whichever version generated it.</summary>
internal static partial class ContractClass
{
    private static readonly ConcurrentDictionary<Type, Tariff?> Tariffs = new();

    public static bool IsContract([NotNullWhen(true)] Type? type) => typeof(TariffContract).IsAssignableFrom(type);

    /// <summary>Null unless the type is a generated class.</summary>
    public static Tariff? FindTariff(Type type) => IsContract(type) ? Tariffs.GetOrAdd(type, ReadTariff) : null;

    public static Tariff TariffOf(Type type, HttpContext context) =>
        FindTariff(type)
        ?? context.GetEndpoint()?.Metadata.GetMetadata<Tariff>()
        ?? throw new InvalidOperationException(Texts.NoTariff(type));

    /// <summary>Whether a form's word names this id: as it is, or as its C# member, which is what tag helpers write.</summary>
    public static bool Names(string word, string id) =>
        word.Equals(id, StringComparison.OrdinalIgnoreCase) || word.Equals(MemberName(id), StringComparison.OrdinalIgnoreCase);

    /// <summary>
    /// An id's name in C#, but for its first letter's case: <c>legal-costs</c> is <c>legalCosts</c>, and <c>3</c> is <c>_3</c>.
    /// </summary>
    public static string MemberName(string id) => WordStart().Replace(id, start =>
    {
        string letter = start.Groups[1].Value;
        bool needsBreak = letter.Any(char.IsDigit) && (start.Index == 0 || char.IsDigit(id[start.Index - 1]));
        return (needsBreak ? "_" : "") + letter.ToUpperInvariant();
    });

    private static Tariff? ReadTariff(Type type) =>
        type.GetProperty(nameof(Tariff), BindingFlags.Public | BindingFlags.Static)?.GetValue(null) as Tariff;

    [GeneratedRegex(@"(?:[-_]+|^(?=\d))(.?)")]
    private static partial Regex WordStart();
}
