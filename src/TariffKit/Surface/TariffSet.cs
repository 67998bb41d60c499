using System.Collections;

namespace TariffKit;

/// <summary>Tariffs to list, and to find by name or by date. Immutable and safe to share between threads.</summary>
public sealed class TariffSet : IReadOnlyList<Tariff>
{
    private readonly Tariff[] _tariffs;

    /// <summary>Gathers tariffs, such as those of several catalogs.</summary>
    public TariffSet(IEnumerable<Tariff> tariffs) => _tariffs = [.. tariffs ?? throw new ArgumentNullException(nameof(tariffs))];

    /// <inheritdoc/>
    public int Count => _tariffs.Length;

    /// <inheritdoc/>
    public Tariff this[int index] => _tariffs[index];

    /// <summary>The tariff of this name, in any letter case. Null when there is none.</summary>
    /// <exception cref="InvalidOperationException">Two tariffs, from different namespaces, have the name.</exception>
    public Tariff? Find(string name) => Only(tariff => Same(tariff.Name, name), $"are named '{name}'");

    /// <summary>The edition of a family that is in force for a contract starting on this day. Null when none is.</summary>
    /// <exception cref="InvalidOperationException">Two editions are in force that day.</exception>
    public Tariff? FindEdition(string family, DateTime start) => Only(
        tariff => tariff.Edition is { } edition && Same(edition.Family, family) && edition.IsInForce(start),
        $"are editions of '{family}' in force on {Phrase.Date(start)}");

#if NET
    /// <inheritdoc cref="FindEdition(string, DateTime)"/>
    public Tariff? FindEdition(string family, DateOnly start) => FindEdition(family, start.ToDateTime(default));
#endif

    /// <inheritdoc/>
    public IEnumerator<Tariff> GetEnumerator() => ((IEnumerable<Tariff>)_tariffs).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    private static bool Same(string a, string b) => string.Equals(a, b, StringComparison.OrdinalIgnoreCase);

    private Tariff? Only(Func<Tariff, bool> match, string what)
    {
        Tariff[] found = [.. _tariffs.Where(match).Distinct()];
        return found.Length > 1
            ? throw new InvalidOperationException($"{found[0].Name} and {found[1].Name} {what}; keep one in the set.")
            : found.FirstOrDefault();
    }
}
