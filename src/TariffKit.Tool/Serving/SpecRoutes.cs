using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Routing;
using TariffKit.AspNetCore.Routes;
using TariffKit.Tool.Describing;

namespace TariffKit.Tool.Serving;

/// <summary>The routes for the specs as they are now.</summary>
internal static class SpecRoutes
{
    public static void Map(IEndpointRouteBuilder endpoints, ServedSpec[] specs)
    {
        RouteGroupBuilder all = GuardedGroup.Map(endpoints, "");
        PageRoutes.Map(all, isLive: true);

        // A script gets no premium from a spec that a build would refuse, or under a name that two specs have.
        Tariff[] sound = [.. specs.Where(spec => !spec.IsDraft && !SharesName(spec, specs)).Select(spec => spec.Tariff).OfType<Tariff>()];
        TariffRoutes.Map(all, sound);

        object[] entries = [.. specs.Select((spec, index) => MapOne(all, spec, $"specs/{index + 1}", SharesName(spec, specs)))];
        all.MapGet("api/specs", () => PageCall.Json(entries));
    }

    // Two editions of a tariff may have one name, so for the page each file has routes of its own.
    private static object MapOne(RouteGroupBuilder all, ServedSpec spec, string prefix, bool sharesName)
    {
        Tariff? tariff = spec.Tariff;
        if (tariff is not null)
        {
            RouteGroupBuilder own = all.MapGroup(prefix);
            TariffRoutes.Map(own, [tariff]);
            own.MapGet("tables", () => PageCall.Json(new { en = Tables(spec, TariffLanguage.English), ru = Tables(spec, TariffLanguage.Russian) }));
        }

        string mark = sharesName ? $" ({spec.Path})" : "";
        return new
        {
            key = spec.Path,
            file = Path.GetFileName(spec.Path),
            tariff?.Name,
            title = tariff is null ? new LocalizedText(spec.Path) : new LocalizedText(tariff.Title.English + mark, tariff.Title.Russian + mark),
            route = tariff is null ? null : $"{prefix}/api/tariffs/{Uri.EscapeDataString(tariff.Name)}",
            tables = prefix + "/tables",
            diagnostics = spec.Report,
            spec.Version,
            spec.IsDraft,
            spec.IsUnapproved,
            spec.FailsExamples,
        };
    }

    private static bool SharesName(ServedSpec spec, ServedSpec[] specs) =>
        specs.Count(other => string.Equals(other.Tariff?.Name, spec.Tariff?.Name, StringComparison.OrdinalIgnoreCase)) > 1;

    private static List<TextBlock> Tables(ServedSpec spec, TariffLanguage language) =>
        TariffPage.Write(spec.Tariff!, spec.Spec!.Approved, language).Blocks.ConvertAll(TextBlock.Of);
}
