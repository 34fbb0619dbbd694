# Run by Blender: builds a furnished room of 10 x 6 x 3 m, and exports it in every form into the folder named last.
import math
import os
import sys

import bpy

folder = sys.argv[-1]
bpy.ops.wm.read_factory_settings(use_empty=True)


def covered(name):
    bpy.context.object.data.materials.append(bpy.data.materials.new(name))
    return bpy.context.object


bpy.ops.mesh.primitive_cube_add(size=1, location=(5, 3, 1.5))
room = covered("Plaster")
room.scale = (10, 6, 3)
covered("Carpet")
for face in room.data.polygons:
    face.material_index = 1 if face.normal.z < -0.5 else 0

# A child of a turned parent: 2 x 1 x 0.5 m, from 6.5 1 0 to 7.5 3 0.5.
bpy.ops.object.empty_add(location=(7, 1, 0), rotation=(0, 0, math.pi / 2))
parent = bpy.context.object
bpy.ops.mesh.primitive_cube_add(size=1, location=(1, 0, 0.25))
bench = covered("PlushBench")
bench.scale = (2, 1, 0.5)
bench.parent = parent


def at(name):
    return os.path.join(folder, name)


bpy.ops.wm.obj_export(filepath=at("y-up.obj"))
bpy.ops.wm.obj_export(filepath=at("z-up.obj"), forward_axis="Y", up_axis="Z")
bpy.ops.export_mesh.stl(filepath=at("binary.stl"))
bpy.ops.export_mesh.stl(filepath=at("text.stl"), ascii=True)
bpy.ops.export_mesh.stl(filepath=at("y-up.stl"), axis_forward="-Z", axis_up="Y")
bpy.ops.export_mesh.ply(filepath=at("binary.ply"))
bpy.ops.export_mesh.ply(filepath=at("text.ply"), use_ascii=True)
bpy.ops.export_scene.gltf(filepath=at("room.glb"), export_format="GLB")
bpy.ops.export_scene.gltf(filepath=at("z-up.glb"), export_format="GLB", export_yup=False)
bpy.ops.export_scene.gltf(filepath=at("two files.gltf"), export_format="GLTF_SEPARATE")
bpy.ops.export_scene.gltf(filepath=at("embedded.gltf"), export_format="GLTF_EMBEDDED")
