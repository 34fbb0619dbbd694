// The head as Rotate has it, seen from behind and above.
#include "view.h"

namespace ambulo {
namespace {

using Point = juce::Point<float>;
using Vector = std::array<float, 3>;
constexpr float cameraRad = 0.75f;
constexpr float degreesPerPixel = 0.5f;

class RotateView final : public View {
public:
    using View::View;

    void paint(juce::Graphics& g) override {
        if (!state.hasProperty("matrix")) return;
        drawHorizon(g);
        drawFeatures(g, false);
        const Point middle = project({0, 0, 0});
        g.setGradientFill(juce::ColourGradient(colours::line.brighter(0.25f),
                                               middle.translated(-0.3f * radius(), -0.4f * radius()), colours::panel,
                                               middle.translated(radius(), radius()), true));
        g.fillEllipse(juce::Rectangle<float>(2 * radius(), 2 * radius()).withCentre(middle));
        for (int axis : {1, 2}) drawCircle(g, axis);
        drawFeatures(g, true);
        juce::String angles;
        for (int i = 0; i < 3; i++)
            angles += juce::StringArray{"Yaw ", "    Pitch ", "    Roll "}[i] +
                      juce::String(juce::roundToInt(static_cast<double>(state["angles"][i]))) + degreeSign();
        const juce::Rectangle<float> area = getLocalBounds().toFloat().reduced(14, 8);
        drawText(g, angles, area.withHeight(22), colours::text, 15);
        drawText(g, "Order " + state["order"].toString(), area.withHeight(22), colours::faint, 15,
                 juce::Justification::centredRight);
        drawText(g, "Seen from behind and above. Drag to turn and tilt.", area.withTop(area.getBottom() - 18),
                 colours::faint);
    }

    void mouseDown(const juce::MouseEvent&) override {
        if (plugin.parameter("yaw") == nullptr) return;
        startYaw = plugin.parameter("yaw")->real();
        startPitch = plugin.parameter("pitch")->real();
        turning.emplace(plugin);
        for (const char* id : {"yaw", "pitch"}) turning->touch(id);
    }

    void mouseDrag(const juce::MouseEvent& event) override {
        const Point moved = event.getOffsetFromDragStart().toFloat() * degreesPerPixel;
        if (!turning.has_value()) return;
        turning->set("yaw", std::remainder(startYaw - moved.x, 360.0));
        turning->set("pitch", juce::jlimit(-90.0, 90.0, startPitch - moved.y));
    }

    void mouseUp(const juce::MouseEvent&) override { turning.reset(); }

private:
    float radius() const { return 0.19f * static_cast<float>(std::min(getWidth(), getHeight())); }

    // From the head's frame to the room's.
    Vector turned(Vector v) const {
        Vector out{};
        for (int i = 0; i < 9; i++)
            out[static_cast<size_t>(i / 3)] += static_cast<float>(state["matrix"][i]) * v[static_cast<size_t>(i % 3)];
        return out;
    }

    Point project(Vector v) const {
        return getLocalBounds().toFloat().getCentre() -
               Point(v[1], v[0] * std::sin(cameraRad) + v[2] * std::cos(cameraRad)) * radius();
    }
    static bool facesCamera(Vector v) { return v[2] * std::sin(cameraRad) > v[0] * std::cos(cameraRad); }

    void drawHorizon(juce::Graphics& g) {
        constexpr float ring = 2.1f;
        g.setColour(colours::line);
        g.drawEllipse(juce::Rectangle<float>(project({ring, ring, 0}), project({-ring, -ring, 0})), 1.2f);
        const std::pair<const char*, Vector> marks[] = {{"front", {ring + 0.25f, 0, 0}},
                                                        {"left", {0, ring + 0.25f, 0}},
                                                        {"back", {-ring - 0.25f, 0, 0}},
                                                        {"right", {0, -ring - 0.28f, 0}}};
        for (const auto& [name, place] : marks)
            drawText(g, name, juce::Rectangle<float>(60, 18).withCentre(project(place)), colours::faint, 13,
                     juce::Justification::centred);
    }

    // The visible half of the great circle across an axis of the head.
    void drawCircle(juce::Graphics& g, int axis) {
        const auto point = [&](int step) {
            const float angle = juce::MathConstants<float>::twoPi * static_cast<float>(step) / 96;
            return turned(axis == 1 ? Vector{std::cos(angle), 0, std::sin(angle)}
                                    : Vector{std::cos(angle), std::sin(angle), 0});
        };
        g.setColour(colours::faint.withAlpha(0.7f));
        for (int step = 0; step < 96; step++) {
            if (facesCamera(point(step))) g.drawLine({project(point(step)), project(point(step + 1))}, 1.2f);
        }
    }

    // Those behind the head are drawn before it, and those in front after.
    void drawFeatures(juce::Graphics& g, bool near) {
        if (facesCamera(turned({1, 0, 0})) == near) {
            g.setColour(colours::accent);
            g.drawArrow({project(turned({1, 0, 0})), project(turned({2.05f, 0, 0}))}, 5, 18, 18);
        }
        for (float side : {1.0f, -1.0f}) {
            const Vector ear = turned({0, 1.1f * side, 0});
            if (facesCamera(ear) != near) continue;
            drawDot(g, project(ear), 0.2f * radius(), side > 0 ? colours::good : colours::source);
            drawText(g, side > 0 ? "L" : "R", juce::Rectangle<float>(24, 24).withCentre(project(ear)), colours::window,
                     15, juce::Justification::centred);
        }
        if (near && facesCamera(turned({0, 0, 1}))) drawDot(g, project(turned({0, 0, 1})), 4, colours::text);
    }

    std::optional<Gesture> turning;
    double startYaw = 0, startPitch = 0;
};

} // namespace

std::unique_ptr<View> makeRotateView(Plugin& plugin) { return std::make_unique<RotateView>(plugin); }

} // namespace ambulo
